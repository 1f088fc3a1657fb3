"""The parts of the published evolutionary methods: generations, settings and selection."""
