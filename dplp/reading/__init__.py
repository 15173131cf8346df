"""Box lists, as people save them, to problems."""
