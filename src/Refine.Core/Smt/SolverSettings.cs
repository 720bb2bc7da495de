namespace Refine.Core.Smt;

/// <summary>Where to find a solver. Null and empty both mean not set.</summary>
/// <param name="SolverPath">A <c>z3</c> executable to use in place of every other solver.</param>
/// <param name="HostFolder">The folder that holds <c>Refine.SolverHost.dll</c>.</param>
/// <param name="DotnetPath">The <c>dotnet</c> executable that runs the host.</param>
public sealed record SolverSettings(string? SolverPath, string? HostFolder, string? DotnetPath);
