using Refine.Core.Calculus;
using Refine.Core.Evaluation;
using Refine.Core.Logic;
using Refine.Core.Tests.Support;
using static Refine.Core.Logic.Terms;
using static Refine.Core.Tests.Support.Programs;
using Assert = Xunit.Assert;
using Prove = Refine.Core.Calculus.Assert;

namespace Refine.Core.Tests.Evaluation;

public sealed class InterpreterTests
{
    private static readonly Symbol A = Variable("a"), B = Variable("b"), T = Variable("t");
    private static readonly Region Field = new("field", RegionKind.Field);

    private readonly Interpreter _run = new(_ => null, mostSteps: 100_000, default);

    [Fact]
    public void ComputesWhatCSharpDoes()
    {
        var random = new RandomArithmetic(seed: 6);
        for (int round = 0; round < 1000; round++)
        {
            var (expression, x, y) = (random.Next(3), random.Value(), random.Value());
            if (RandomArithmetic.Run(expression, x, y) is not { } expected) continue;
            var result = Rewriter.Replace(expression.Term, [RandomArithmetic.X, RandomArithmetic.Y], [A, B]);
            Assert.True(_run.Run(Define([A, B], BlockOf(new Return(result))), [x, y])?.Number == expected, $"{expression.Text} at x = {x}, y = {y} is {expected}");
        }
    }

    [Fact]
    public void RunsALoop()
    {
        var euclid = Define([A, B], While(!Eq(B, 0), [new Assign(T, Remainder(A, B)), new Assign(A, B), new Assign(B, T)], BlockOf(new Return(A))));
        Assert.Equal(Number(21), _run.Run(euclid, [1071, 462]));
    }

    [Fact]
    public void AFailureNamesItsCheckAndTheCallsThatLedThere()
    {
        var callee = Define([A], BlockOf(new Return(0), new Prove(A.Term > 0, Claim("positive"))));
        Assert.Null(_run.Run(Define([], BlockOf(new Return(0), new Call(T, callee, [1], "first"), new Call(T, callee, [0], "second"))), []));
        Assert.Equal(("positive", "second"), (_run.Failure!.Obligation.Claim, Assert.Single(_run.Failure.Calls)));
    }

    [Fact]
    public void AnExceptionGoesToTheCallersHandler()
    {
        var callee = Define([], BlockOf(new Return(0), new Require(False, null, null)));
        Assert.Equal(Number(2), _run.Run(Define([], BlockOf(BlockOf(new Return(2)), new Return(1), new Call(T, callee, [], null))), []));
        Assert.Null(_run.Failure);
    }

    [Fact]
    public void AStoreIsSeenThroughAnAliasAndNotThroughAnotherObject()
    {
        var procedure = Define([A, B], BlockOf(new Return(Select(Field, Machine.Heap, A)), Put(A, 1), Put(B, 2)));
        var (one, other) = (_run.NewObject(), _run.NewObject());
        Assert.Equal(Number(2), _run.Run(procedure, [one, one]));
        Assert.Equal(Number(1), _run.Run(procedure, [one, other]));
    }

    [Fact]
    public void ABranchOnAnUnknownValueIsNoFailure()
    {
        var failing = BlockOf(new Return(0), new Prove(False, Claim("never")));
        _run.Run(Define([], BlockOf(new Branch(A.Term > 0, failing, failing), new Havoc(A, null))), []);
        Assert.Equal((true, null), (_run.IsStuck, _run.Failure));
    }

    [Fact]
    public void WhatWasForgottenIsNotHeldAgainstTheRun()
    {
        _run.Run(Define([], BlockOf(new Return(0), new Allocate(A), Put(A, 1), new Forget(WriteSet.All, True), new Prove(Eq(Select(Field, Machine.Heap, A), 2), Claim("two")))), []);
        Assert.Null(_run.Failure);
    }

    [Fact]
    public void AnInputOutsideThePreconditionIsNoFailure()
    {
        _run.Run(Define([A], BlockOf(new Return(0), new Assume(A.Term > 0, IsCondition: true), new Prove(False, Claim("never")))), [0]);
        Assert.Equal((true, null), (_run.IsOver, _run.Failure));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void AnEndlessRunIsGivenUp(bool isRecursion)
    {
        Procedure endless = null!;
        endless = new("Endless", () => new([], isRecursion ? BlockOf(new Return(0), new Call(T, endless, [], null)) : While(True, [], BlockOf(new Return(0)))));
        Assert.Null(_run.Run(endless, []));
        Assert.Equal((true, null), (_run.IsOver, _run.Failure));
    }

    [Fact]
    public void HonoursCancellation() =>
        Assert.Throws<OperationCanceledException>(() => new Interpreter(_ => null, int.MaxValue, new(canceled: true)).Run(Define([], While(True, [], BlockOf(new Return(0)))), []));

    private static Assign Put(Term target, int value) => new(Machine.Heap, Store(Field, Machine.Heap, target, Slot, value));
}
