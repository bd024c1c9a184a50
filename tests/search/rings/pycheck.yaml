version: 1
title: rings
