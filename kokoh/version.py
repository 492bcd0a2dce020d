"""The release number, in a module of its own so that packaging reads it without importing anything."""

VERSION = "0.3.1"
