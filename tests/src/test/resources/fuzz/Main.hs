import Shapes

main :: IO ()
main = area shape `seq` radius (Just shape) `seq` return ()
  where
    shape = Custom size (Circle 1) `grow` id
