format: 1
name: model
title: Checks on the model itself
version: 1
