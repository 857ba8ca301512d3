\ This file lacks its End, which is worth a warning.
Minimize
 cost: x
Subject To
 least: x >= 1
