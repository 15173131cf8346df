"""Where the header is, and what each heading says."""
