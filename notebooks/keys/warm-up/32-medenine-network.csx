// The answer to the first exercise of 32-medenine-network, from that section's data.
using GeoNotebooks.Interactive;

{
    var sideOverBase = Truth("1", "2").Chord / Truth("1", "3").Chord;
    Exercise.Key("slip in the base", baseSlip * sideOverBase, 0.001, "Every side is too long by the same share of its length. Find that share from the base.")
        .Mistake(baseSlip, "That is the slip itself. A longer side takes more of it, in proportion to its length.")
        .Mistake(baseSlip / sideOverBase, "That is the slip times the base over the side. The longer line has the larger error.")
        .Mistake(side12 + baseSlip * sideOverBase, "That is the whole side as it comes out. The question asks by how much it is too long.");
}
