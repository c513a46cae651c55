"""The layouts of meter files that are known or mapped."""
