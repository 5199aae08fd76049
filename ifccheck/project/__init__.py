"""What users write: the project file, towns and schedules."""
