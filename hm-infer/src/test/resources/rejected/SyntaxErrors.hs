module SyntaxErrors where

unparsed :: Int
unparsed = (1 +) ) -- error: syntax

user = unparsed + 1
independent = not 'a' -- error: type-mismatch
unshowable = show id -- error: missing-instance
