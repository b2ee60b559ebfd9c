-- | Processor time, in picoseconds.
module System.CPUTime (getCPUTime, cpuTimePrecision) where

import Prelude.Primitive
import Prelude.Types

getCPUTime :: IO Integer
getCPUTime = IO primCpuTime

cpuTimePrecision :: Integer
cpuTimePrecision = 1000000
