// The answer to the first exercise of 31-laplace-point, from that section's data.
using GeoNotebooks;
using GeoNotebooks.Interactive;
using static GeoNotebooks.Functions;

{
    var toTheEast = Deflection.At(alps, starLatitude, starLongitude).Eta;
    var inLongitude = (starLongitude - alps.Longitude).Dmgon;
    Exercise.Key("lean to the east", toTheEast.Dmgon, 0.1, "Take the astronomic longitude minus the geodetic one, in dmgon, and multiply by the cosine of the latitude.")
        .Mistake(inLongitude, "That is the difference of longitude itself. η is that times cos φ.")
        .Mistake(inLongitude * Sin(alps.Latitude), "That is the difference of longitude times sin φ, which is the turn of north. η takes cos φ.")
        .Mistake(inLongitude * Cos(alps.Longitude), "That is what the cosine of the longitude gives. η takes the cosine of the latitude.")
        .Mistake(toTheEast.Gon, "That is next to nothing, as η is in gon or in radians. The question asks for dmgon, which .Dmgon gives.");
}
