data Light = Red | Amber | Green

next Red = Green
next _ = Amber

wait Red = 30
wait Green = 0

flash light = next light

main = do
  line <- getContents
  print (wait (if null line then Red else next Green))
