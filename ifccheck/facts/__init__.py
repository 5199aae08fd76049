"""The subjects that rules see, and their measured facts."""
