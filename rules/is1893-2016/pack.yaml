format: 1
name: is1893
edition: 2016
title: "IS 1893 (Part 1):2016 with Amendments 1 and 2"
cite: "IS 1893:2016"
version: 1
