"""What every search shares: steps that can pause, the clock, the front and whole numbers."""
