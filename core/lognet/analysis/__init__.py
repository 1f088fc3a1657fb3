"""Questions about plans that take more than one solve or evaluation."""
