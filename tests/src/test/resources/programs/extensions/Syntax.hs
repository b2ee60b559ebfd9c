{-# LANGUAGE BangPatterns, BlockArguments, EmptyCase, ImportQualifiedPost, LambdaCase #-}
{-# LANGUAGE MagicHash, MultiWayIf, NamedFieldPuns, NumericUnderscores, OverloadedStrings #-}
{-# LANGUAGE RecordWildCards, TupleSections, UnicodeSyntax, ViewPatterns #-}

import Control.Exception (ErrorCall (..), catch, evaluate)
import Data.Foldable (for_)
import Data.Map qualified as Map
import Data.String (IsString (..))
import GHC.Exts (Int (I#), (+#))

data Never

never ∷ Never → a
never impossible = case impossible of {}

data Codec = Codec {encode ∷ Int → String, decode ∷ String → Int}

roundTrip ∷ Codec → Int → Int
roundTrip Codec {..} = decode . encode

encoded ∷ Codec → String
encoded Codec {encode} = encode 1_000_000

newtype Greeting = Greeting (String → String)

instance IsString Greeting where
  fromString word = Greeting \name → word ++ ", " ++ name

sign ∷ Int → Int → Int
sign n = if | n < 0 → negate | n == 0 → const 0 | otherwise → id

applyNamed ∷ Map.Map Char (Int → Int) → Int
applyNamed (Map.lookup 'f' → Just f) = f 1
applyNamed _ = 0

strictly ∷ Int → String
strictly !_ = "ignored"

next# ∷ Int → Int
next# (I# n) = I# (n +# 1#)

main ∷ IO ()
main = do
  let codec = let { encode = show; decode = read } in Codec {..}
  print (roundTrip codec 7, encoded codec)
  case "hello" of Greeting greet → putStrLn (greet "world")
  for_ [-1, 0, 1] \n → print (sign n 5)
  print (map (,'x') [True], map (\case { Left n → never n; Right f → f 'a' }) [Right succ])
  print (applyNamed (Map.singleton 'f' next#))
  putStrLn =<< catch
    do evaluate (strictly (error "forced"))
    do \(ErrorCall reason) → return reason
