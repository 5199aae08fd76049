format: 1
name: is13920
edition: 2016
title: "IS 13920:2016 with Amendments 1 and 2"
cite: "IS 13920:2016"
version: 1
