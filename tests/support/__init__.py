"""What the tests share. Every person, source and text in the fixtures is invented, unless a test says otherwise."""
