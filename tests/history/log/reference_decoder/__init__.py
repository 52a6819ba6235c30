"""A decoder of the strong coding that follows docs/log-coding.md, section by section and with its
names. It shows that the page is enough, and so uses nothing of ifcrev but the preset dictionary.
It is for intact input, and is slow."""
