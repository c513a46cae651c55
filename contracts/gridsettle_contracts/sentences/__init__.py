"""What gridsettle says to people: each sentence as a kind with typed values, and a catalogue for each language."""
