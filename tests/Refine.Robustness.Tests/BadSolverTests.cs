namespace Refine.Robustness.Tests;

/// <summary>Whatever a solver does, what needs it is never passed in silence and gets no failing input that is not real.</summary>
public sealed class BadSolverTests : IDisposable
{
    // Its proof needs the solver, since it has a product.
    private const string Safe = """
        using Refine;
        [Verify] public static class Safe
        {
            public static int Last(int[] items, [Refine("v >= 0 && (long)v * v == items.Length")] int side)
            {
                int last = 0;
                for (int i = 0; i < side; i++) last = items[i * side + i];
                return last;
            }
        }
        """;

    // Searching small inputs does not find this fault.
    private const string Faulty = """
        using Refine;
        [Verify] public static class Faulty
        {
            public static int Share(long x, long y) => 7919 * x + 104729 * y == 1299709123 && x - y > 5000 ? 1 / (int)(x - x) : 0;
        }
        """;

    private readonly string _folder = Directory.CreateTempSubdirectory("refine solvers").FullName;

    public void Dispose() => Directory.Delete(_folder, recursive: true);

    [Fact]
    public async Task AMissingSolverIsOneErrorThatNamesIt()
    {
        string missing = Path.Combine(_folder, "missing");
        var only = Assert.Single(await Compile([Parse(Safe), Parse(Faulty)]).CheckAsync(PathProperty("RefineSolver", missing)));
        Assert.Equal("REF090", only.Id);
        Assert.Contains(missing, only.Show());
    }

    [ShellTheory]
    [InlineData("dies-at-once")]
    [InlineData("babbles-at-once")]
    [InlineData("unknown-at-once")]
    public async Task ASolverThatFailsTheHandshakeIsOneError(string fault) =>
        Assert.Equal("REF090", Assert.Single(await Compile([Parse(Safe), Parse(Faulty)]).CheckAsync(Solver(fault))).Id);

    [ShellTheory]
    [InlineData("unknown")]
    [InlineData("nonsense")]
    [InlineData("errs")]
    [InlineData("says-nothing")]
    [InlineData("dies")]
    public async Task ASolverThatFailsLaterProvesNothing(string fault)
    {
        string solver = Solver(fault);
        foreach (string code in new[] { Safe, Faulty })
        {
            var diagnostics = await Compile(code).CheckAsync(solver);
            Assert.NotEmpty(diagnostics);
            Assert.All(diagnostics, found => Assert.Matches("REF09[01]", found.Id));
        }
    }

    [ShellTheory]
    [InlineData("lies")]
    public async Task AFalseModelIsNotShownAsAFailingInput(string fault)
    {
        var only = Assert.Single(await Compile(Safe).CheckAsync(Solver(fault)));
        Assert.DoesNotContain("Fails for", only.Show());
    }

    [ShellTheory]
    [InlineData("unknown")]
    public async Task ItsAnswersAreNotRememberedForAGoodSolver(string fault)
    {
        Assert.NotEmpty(await Compile(Safe).CheckAsync(Solver(fault)));
        Assert.Empty(await Compile(Safe).CheckAsync());
    }

    private string Solver(string fault) => PathProperty("RefineSolver", File.CreateSymbolicLink(Path.Combine(_folder, fault), Path.Combine(AppContext.BaseDirectory, "bad-solver.sh")).FullName);

    private sealed class ShellTheoryAttribute : TheoryAttribute
    {
        public ShellTheoryAttribute() => Skip = OperatingSystem.IsWindows() ? "Needs a POSIX shell." : null;
    }
}
