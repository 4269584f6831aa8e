"""What the Explorer finds out and says, one module for each kind of question. All text is plain, never markup."""
