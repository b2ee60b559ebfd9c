-- Local functions are summarised too, with the variables that they capture.
module Main (main) where

one () = 'a'
two () = 'b'

outward k = send one
  where send f = k f

inward x = (fetch (), pass two)
  where fetch _ = x
        pass y = y

unused f = f () -- dead
alsoUnused = outward (\dead -> unused two) -- dead

main = do
  print (outward (\h -> h ())) -- targets h: one
  let (f, g) = inward one
  print (f ()) -- targets f: one
  print (g ()) -- targets g: two
