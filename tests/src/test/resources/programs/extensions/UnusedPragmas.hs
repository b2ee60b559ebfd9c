{-# LANGUAGE DataKinds, DefaultSignatures, DerivingVia, GADTs, QuasiQuotes #-}
{-# LANGUAGE TemplateHaskell, TypeFamilies #-}

data Shape where
  Shape :: Show a => a -> Shape

main :: IO ()
main = putStrLn $ concat [show a | Shape a <- [Shape 'a', Shape ()]]
