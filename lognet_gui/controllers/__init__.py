"""What the window does with the document: opening, saving, solving and compiling."""
