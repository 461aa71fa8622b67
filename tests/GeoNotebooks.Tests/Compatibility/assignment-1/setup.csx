// Every lesson starts with #load "setup.csx". Any geonb command that runs a notebook puts these libraries in place.
#r "lib/GeoNotebooks.dll"
#r "lib/GeoNotebooks.Interactive.dll"
#r "lib/MathNet.Numerics.dll"
#r "lib/Plotly.NET.dll"
#r "lib/Plotly.NET.CSharp.dll"
#r "lib/DynamicObj.dll"
#r "lib/FSharp.Core.dll"

global using System.IO;
global using GeoNotebooks;
global using GeoNotebooks.Interactive;
global using MathNet.Numerics.LinearAlgebra;
global using Plotly.NET.CSharp;
global using static System.Math;
global using static GeoNotebooks.Functions;
global using static GeoNotebooks.Units;
global using static GeoNotebooks.Interactive.Matrices;

Kit.Setup();
