-- Layouts of documents, both written out and generated.
module Main (main) where

import Data.Char (ord)
import Prelude hiding ((<>))
import Text.PrettyPrint

call :: String -> [Doc] -> Doc
call name arguments = text name <> parens (fsep (punctuate comma arguments))

program :: Doc
program =
  hang (text "function" <+> quotes (text "main")) 2 (lbrace $$ nest 2 body $+$ rbrace)
  where
    body = vcat [call "print" (map int [n, 2 * n .. 9 * n]) <> semi | n <- [1, 100]] $$ sep [text "return", brackets empty]

generate :: Int -> Int -> Doc
generate depth seed
  | depth == 0 = [empty, text "", text "a", text "bcd", text "efghij", nest 3 (text "k")] !! pick 6
  | otherwise = forms !! pick (length forms)
  where
    pick bound = seed `div` 7 `mod` bound
    parts = [generate (depth - 1) ((seed * n + 12345) `mod` 65537) | n <- [75, 171, 1103]]
    forms =
      [nest (pick 5 - 1) (head parts), foldr1 ($+$) parts]
        ++ map ($ parts) [hcat, hsep, vcat, sep, cat, fsep, fcat, sep, fsep]

checksum :: String -> Int
checksum = foldl (\total c -> (total * 31 + ord c) `mod` 1000003) 0

main :: IO ()
main = do
  print program
  mapM_ (\chosen -> putStrLn (renderStyle (Style chosen 30 1.2) program)) [PageMode, LeftMode, OneLineMode]
  putStrLn (renderStyle (Style ZigZagMode 20 2) (vcat [nest n (int n) | n <- [0, 6, 12, 18, 6, 0]]))
  print (isEmpty (sep [empty, empty]), isEmpty (text ""), text "hi" $$ nest 5 (text "there"))
  print [checksum (renderStyle style {lineLength = 24} (generate 3 seed)) | seed <- [1, 402 .. 24000]]
