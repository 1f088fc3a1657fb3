"""The parts of the window that stand on their own.

Each is a folder whose `extension` module has `install(window)`.
"""
