-- | Parsing command lines.
module Main (main) where

import System.Console.GetOpt

data Flag = Verbose | Version | Output String | Level (Maybe String) | File String deriving (Show)

options :: [OptDescr Flag]
options =
  [ Option "v" ["verbose"] (NoArg Verbose) "say more"
  , Option "V?" ["version"] (NoArg Version) "show the version\nand stop"
  , Option "o" ["output"] (ReqArg Output "FILE") "where to write"
  , Option "l" ["level"] (OptArg Level "N") "how hard to try"
  ]

main :: IO ()
main = do
  putStr (usageInfo "Usage:" options)
  sequence_
    [ print (getOpt order options (words line))
    | order <- [Permute, RequireOrder, ReturnInOrder File]
    , line <- ["-vofile a -l3 --level -- -v", "--out x --output=y - --ver -x --what --verbose=1 -o"]
    ]
