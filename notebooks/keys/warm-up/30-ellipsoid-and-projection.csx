// The answer to the first exercise of 30-ellipsoid-and-projection, from that section's data.
using GeoNotebooks.Interactive;
using static GeoNotebooks.Units;

// The bearing between the coordinates of P and Q differs from this by up to 0.25 mgon, and is accepted too.
Exercise.Key("bearing of the line", azimuthPQ - convergenceP, Mgon(0.4), "The convergence is the angle between the two norths, and γ = α − θ.")
    .Mistake(azimuthPQ, "That is the azimuth itself, which is counted from the meridian.")
    .Mistake(azimuthPQ + convergenceP, "That is the azimuth plus the convergence. The formula subtracts it.");
