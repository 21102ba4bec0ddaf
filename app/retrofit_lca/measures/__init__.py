"""What measures do. Each file that defines a `Kind` is one kind of measure, and is found by itself."""
