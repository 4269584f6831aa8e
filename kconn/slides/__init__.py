"""Where teaching meets drawing: decks for the player, and exports."""
