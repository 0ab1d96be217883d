"""What is said about the numbers: warnings, assumptions and steps. One file a subject."""
