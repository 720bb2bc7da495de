using System.Reflection;
using Refine.Core.Smt;

namespace Refine.Tests;

/// <summary>The solver host that was built with these tests.</summary>
internal static class TestSolver
{
    public static string HostFolder { get; } = typeof(TestSolver).Assembly
        .GetCustomAttributes<AssemblyMetadataAttribute>()
        .Single(metadata => metadata.Key == "RefineHostFolder").Value!;

    public static SolverSettings Settings { get; } = new(SolverPath: null, HostFolder, DotnetPath: null);
}
