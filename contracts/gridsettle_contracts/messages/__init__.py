"""The JSON messages of the topics, which are also the entries of the input and output files."""
