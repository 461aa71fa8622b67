using System.Runtime.Versioning;

[assembly: SupportedOSPlatform("browser")]

// The runtime needs an entry point, but the page calls only what Exports offers.
return;
