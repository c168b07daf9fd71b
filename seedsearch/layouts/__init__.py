"""The layouts in which other people publish codes, and the choice between them."""
