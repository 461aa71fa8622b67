// Every lesson starts with #load "setup.csx". Any geonb command that runs a notebook puts these libraries in place.
#r "../artifacts/lib/GeoNotebooks.dll"
#r "../artifacts/lib/GeoNotebooks.Interactive.dll"
#r "../artifacts/lib/MathNet.Numerics.dll"
#r "../artifacts/lib/Plotly.NET.dll"
#r "../artifacts/lib/Plotly.NET.CSharp.dll"
#r "../artifacts/lib/DynamicObj.dll"
#r "../artifacts/lib/FSharp.Core.dll"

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
