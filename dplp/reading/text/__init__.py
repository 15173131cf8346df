"""What a piece of text means: numbers, units, names and the words of headings."""
