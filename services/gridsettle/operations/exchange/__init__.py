"""Reports and files that come by themselves: from peers, and through the inbox folder."""
