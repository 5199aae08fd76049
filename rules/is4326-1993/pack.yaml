format: 1
name: is4326
edition: 1993
title: "IS 4326:1993 with Amendments 1 to 3"
cite: "IS 4326:1993"
version: 1
