{-# LANGUAGE PatternSynonyms #-}
module Synonyms where

pattern First x <- (x, _)

pattern Lost x <- Just _ -- error

pattern Lonely :: Int -- error

pattern Wrong :: Char
pattern Wrong <- True -- error

pattern Point {x, y} = (x, y) -- error

built = First 'a' -- error

braces First {} = () -- error
