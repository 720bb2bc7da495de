using Refine.Core.Calculus;
using Refine.Core.Horn;
using Refine.Core.Logic;
using Refine.Core.Smt;
using Refine.Core.Typing;
using static Refine.Core.Logic.Terms;
using static Refine.Core.Tests.Support.Programs;
using Assert = Xunit.Assert;
using Prove = Refine.Core.Calculus.Assert;

namespace Refine.Core.Tests.Horn;

/// <summary>Types small procedures and solves their constraints with the real solver.</summary>
public sealed class InferenceTests : IDisposable
{
    private static readonly Symbol N = Variable("n"), I = Variable("i"), J = Variable("j");
    private static readonly Term ValueOfN = N, ValueOfI = I, ValueOfJ = J;

    private readonly ISolver _smt = SolverPool.Rent(TestSolver.Settings);

    public void Dispose() => _smt.Dispose();

    [Fact]
    public void FindsTheBoundsOfACounter() => Assert.Empty(Unproved(Counting(1, new Prove(ValueOfI >= 0, Claim("inside")), new Prove(Eq(I, N), Claim("after")))));

    [Fact]
    public void DropsWhatHoldsOnlyOnEntry() => Assert.Equal(["inside"], Unproved(Counting(1, new Prove(ValueOfI <= 0, Claim("inside")), new Prove(ValueOfI >= N, Claim("after")))));

    [Fact]
    public void DropsWhatALongerStrideBreaks() => Assert.Equal(["after"], Unproved(Counting(2, new Prove(ValueOfI >= 0, Claim("inside")), new Prove(Eq(I, N), Claim("after")))));

    [Fact]
    public void DropsWhatHeldOnlyThanksToADroppedCandidate()
    {
        // j lags one round behind i, so j <= 0 survives for as long as i <= 0 is believed.
        var loop = While(ValueOfI < N, [new Assign(J, I), new Assign(I, ValueOfI + 1)], BlockOf(new Return(0), new Prove(ValueOfJ >= 0, Claim("low")), new Prove(ValueOfJ <= 0, Claim("high"))));
        Assert.Equal(["high"], Unproved(Define([N], BlockOf(new Jump(loop), new Assign(I, 0), new Assign(J, 0)))));
    }

    [Fact]
    public void TheRecordOfTheWeakeningSplitsTheCandidates()
    {
        var (solver, clauses) = Type(Counting(1, new Prove(ValueOfI >= 0, Claim("inside")), new Prove(Eq(I, N), Claim("after"))), _smt);
        var invariant = Assert.Single(solver.Unknowns);
        solver.Solve(clauses.SelectMany(clause => clause.Path.Since(Core.Horn.Path.Empty)).Select(step => step.Fact));
        Assert.NotEmpty(invariant.Dropped);
        Assert.NotEmpty(invariant.Candidates!);
        Assert.Empty(invariant.Dropped.SelectMany(step => step).Intersect(invariant.Candidates!));
    }

    [Fact]
    public void AJoinKeepsWhatEachBranchKnew()
    {
        var after = BlockOf(new Return(0), new Prove(ValueOfI >= 0 & ValueOfI >= N, Claim("size")), new Prove(ValueOfI > 0, Claim("positive")));
        Assert.Equal(["positive"], Unproved(Define([N], BlockOf(new Branch(ValueOfN < 0, BlockOf(new Jump(after), new Assign(I, -ValueOfN)), BlockOf(new Jump(after), new Assign(I, N)))))));
    }

    [Fact]
    public void InfersTheResultOfARecursion()
    {
        Procedure sum = null!;
        sum = new("Sum", () => new([N], BlockOf(new Branch(ValueOfN <= 0, BlockOf(new Return(0)), BlockOf(new Return(ValueOfN + I), new Call(I, sum, [ValueOfN - 1], null)))))) { IsRecursive = true };
        Assert.Equal(["too much"], Unproved(Define([N], BlockOf(new Return(0), new Call(J, sum, [N], null), new Prove(ValueOfJ >= N, Claim("at least")), new Prove(ValueOfJ > N, Claim("too much"))))));
    }

    [Fact]
    public void AFailedCheckIsAssumedAfterwards() =>
        Assert.Equal(["first"], Unproved(Define([N], BlockOf(new Return(0), new Prove(ValueOfN > 0, Claim("first")), new Prove(ValueOfN >= 0, Claim("second"))))));

    [Fact]
    public void ARefutationComesWithTheInput()
    {
        var (solver, clauses) = Type(Define([N], BlockOf(new Return(0), new Prove(!Eq(3 * ValueOfN, -51), Claim("only")))), _smt);
        var clause = Assert.Single(clauses);
        Assert.Equal(Verdict.Refuted, solver.Decide(clause));
        Assert.Equal(-17, solver.ModelAgainst(clause)[clause.Entry.Arguments[0]]);
    }

    [Fact]
    public void ASolverThatNeverKnowsProvesAndRefutesNothing()
    {
        var (solver, clauses) = Type(Counting(1, new Prove(ValueOfI <= 0, Claim("false")), new Prove(ValueOfI * ValueOfI >= ValueOfN, Claim("not linear"))), new Clueless());
        Assert.Equal([Verdict.Unknown, Verdict.Unknown], clauses.Select(clause => solver.Decide(clause)));
        Assert.Empty(solver.Unknowns[0].Candidates!);
    }

    private static Procedure Counting(int stride, Statement inside, Statement after) =>
        Define([N], BlockOf(new Jump(While(ValueOfI < N, [inside, new Assign(I, ValueOfI + stride)], BlockOf(new Return(0), after))), new Assume(ValueOfN >= 0), new Assign(I, 0)));

    private static (Solver Solver, List<Clause> Clauses) Type(Procedure procedure, ISolver smt)
    {
        var checker = new Checker(default);
        checker.CheckEntry(procedure);
        return (new(checker.Constraints, new(smt, new(1), default) { SolverName = smt.GetType().Name }, default), checker.Constraints.Clauses.FindAll(clause => clause.Obligation is not null));
    }

    private List<string> Unproved(Procedure procedure)
    {
        var (solver, clauses) = Type(procedure, _smt);
        Assert.NotEmpty(clauses);
        return [.. clauses.Where(clause => solver.Decide(clause) != Verdict.Proved).Select(clause => clause.Obligation!.Claim)];
    }

    private sealed class Clueless : ISolver
    {
        public string Send(string commands, CancellationToken cancellation) => "unknown\n";

        public void Dispose() { }
    }
}
