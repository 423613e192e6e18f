"""The pages for people. Their markup is in ../templates."""
