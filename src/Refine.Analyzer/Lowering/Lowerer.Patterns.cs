namespace Refine.Analyzer.Lowering;

// Patterns and switches. Within one test the compiler reads each member once, and so does this.
internal sealed partial class Lowerer
{
    private Term HasType(Value input, ITypeSymbol type)
    {
        if (_world.Layouts.IsData(type) || _world.Layouts.IsData(input.Type)) Assume(unit.ContentsOf(input));
        return TypeTests.Of(_world, input, type) is var (test, isExact) && isExact ? test : test & AnyTruth();
    }

    /// <summary>Whether a value matches, with the pattern's variables assigned if it does.</summary>
    private Term Match(IPatternOperation pattern, Value input)
    {
        switch (pattern)
        {
            case IDiscardPatternOperation:
                return True;
            case INegatedPatternOperation negation:
                return !Match(negation.Pattern, input);
            case IBinaryPatternOperation { OperatorKind: BinaryOperatorKind.And } both:
                return AndAlso(Match(both.LeftPattern, input), () => Match(both.RightPattern, Narrowed(input, both.RightPattern.InputType)));
            case IBinaryPatternOperation either:
                return Choose(Match(either.LeftPattern, input), Sort.Bool, () => True, () => Match(either.RightPattern, input));
            case IConstantPatternOperation constant:
                return MatchConstant(input, BinaryOperatorKind.Equals, constant.Value);
            case IRelationalPatternOperation relation:
                return MatchConstant(input, relation.OperatorKind, relation.Value);
            case ITypePatternOperation type:
                return HasType(input, type.MatchedType);
            case IDeclarationPatternOperation { MatchesNull: true } variable:
                return Designate(variable.DeclaredSymbol, input);
            case IDeclarationPatternOperation { MatchedType: { } type } declaration:
                return AndAlso(HasType(input, type), () => Designate(declaration.DeclaredSymbol, Narrowed(input, type)));
            case IRecursivePatternOperation recursive:
                return AndAlso(HasType(input, recursive.MatchedType), () => MatchParts(recursive, Narrowed(input, recursive.MatchedType)));
            case IListPatternOperation list:
                return AndAlso(!IsAbsent(input), () => MatchList(list, Unwrap(input)));
            default:
                return AsBool(LowerUnknown(pattern));
        }
    }

    private Value Narrowed(Value input, ITypeSymbol type) => Types.Same(input.Type, type) ? input : new(Known(TypeTests.Narrow(input, type), type), type);

    private Term Designate(ISymbol? variable, Value value)
    {
        if (variable is ILocalSymbol) PlaceOfVariable(variable, true).Write(value.Term, variable.Locations[0]);
        else if (variable is not null) Publish(value);
        return True;
    }

    private Term MatchConstant(Value input, BinaryOperatorKind kind, IOperation constant)
    {
        if (IsNullLiteral(constant)) return IsAbsent(input);
        var expected = ValueOf(constant.ConstantValue.HasValue && !constant.Type.IsNullable() && constant.Type?.SpecialType != SpecialType.System_Object ? constant : constant.WithoutConversions());
        var type = input.Type.Unwrapped();
        if (type.IsNumeric() && expected.Type.IsNumeric() && type.Format() is { } format) expected = new(Numbers.ToFloat(expected, format), type);
        if (type.IsSpan()) return Eq(Collections.Count(input, Machine.Heap), Length(expected.Term)) & AnyTruth();
        if (expected.Type is null) return AnyTruth();
        if (expected.Type.IsString()) return TypeTests.IsOpen(type) ? AnyTruth() : Eq(input.Term, expected.Term);
        return type.IsNumeric() || type.IsBool()
            ? AndAlso(!IsAbsent(input), () => Compare(Unwrap(input)))
            : AndAlso(HasType(input, expected.Type), () => Compare(Narrowed(input, expected.Type)));

        Term Compare(Value value) => expected.Term.Tag is double.NaN ? Float(FloatOp.IsNaN, FloatFormat.Double, value.Term) : Numbers.Compare(SignOf(kind), value.Term, expected.Term, value.Type.Format())!;
    }

    private Term All(IEnumerable<Func<Term>> tests) => tests.Aggregate(True, AndAlso);

    private Term MatchParts(IRecursivePatternOperation pattern, Value input)
    {
        Designate(pattern.DeclaredSymbol, input);
        var parts = pattern.DeconstructionSubpatterns.IsEmpty ? [] : Deconstruct(input, pattern.DeconstructSymbol as IMethodSymbol, pattern.DeconstructionSubpatterns.Length, At(pattern));
        var lengthFits = pattern.DeconstructSymbol is ITypeSymbol ? AnyTruth() : True;
        return All([
            () => lengthFits,
            .. pattern.DeconstructionSubpatterns.Select((part, i) => (Func<Term>)(() => Match(part, parts[i] with { Type = parts[i].Type ?? part.InputType }))),
            .. pattern.PropertySubpatterns.Select(part => (Func<Term>)(() => part.Member is IMemberReferenceOperation reference
                ? Match(part.Pattern, new(ReadMember(input, reference.Member, At(part)) is var read && FollowsChangingGuard(pattern) && !input.Type.IsInert() && !_world.Layouts.IsData(input.Type) ? Any(reference.Type, $"'{reference.Member.Name}' when the switch first read it") : read, reference.Type))
                : AnyTruth())),
        ]);
    }

    /// <summary>The compiler may use what it read for an earlier arm, although that arm's guard has changed it since.</summary>
    private bool FollowsChangingGuard(IOperation pattern) => pattern.Parent is ISwitchOperation or ISwitchExpressionOperation
        ? pattern.Parent.ChildOperations.SelectMany(arm => (arm as ISwitchCaseOperation)?.Clauses.Select(clause => (clause as IPatternCaseClauseOperation)?.Guard) ?? [(arm as ISwitchExpressionArmOperation)?.Guard])
            .Any(guard => guard?.Syntax.SpanStart < pattern.Syntax.SpanStart && !_world.Effects.Of(guard).WritesNothing)
        : pattern.Parent is { } outer and not IIsPatternOperation && FollowsChangingGuard(outer);

    private Term MatchList(IListPatternOperation pattern, Value input)
    {
        var (collection, site) = (new Argument(input, At(pattern)), At(pattern));
        var length = Snapshot(SizeOf(collection, pattern.LengthSymbol, site));
        int slice = pattern.Patterns.IndexOf(pattern.Patterns.FirstOrDefault(part => part is ISlicePatternOperation)!), written = pattern.Patterns.Length;
        Designate(pattern.DeclaredSymbol, input);
        return All([() => slice < 0 ? Eq(length, written) : length >= written - 1, .. pattern.Patterns.Select((part, i) => (Func<Term>)(() => part switch
        {
            IDiscardPatternOperation or ISlicePatternOperation { Pattern: null } => True,
            ISlicePatternOperation { Pattern: { } rest } middle => Match(rest, new(SliceOf(collection, middle.SliceSymbol, (i, length - (written - 1)), site), rest.InputType)),
            _ => Match(part, new(Element(slice >= 0 && i > slice ? length - (written - i) : i, part.InputType), part.InputType)),
        }))]);

        Term Element(Term index, ITypeSymbol type) => input.Type is IArrayTypeSymbol || (input.Type.IsLibrary() && Collections.IsIndexed(input.Type)) ? Known(Collections.At(input, index, Machine.Heap), type)
            : pattern.IndexerSymbol is IPropertySymbol { Parameters.Length: 1 } indexer
                ? PlaceOfAccessors(indexer, collection, [new(indexer.Parameters[0].Type.IsInteger() ? new(index, _world.Int) : new(Any(null, null), indexer.Parameters[0].Type), site)], pattern, true).Read()
                : Any(type, null);
    }

    private Term LowerSwitchExpression(ISwitchExpressionOperation choice)
    {
        var input = ValueOf(choice.Value);
        var (result, end) = (NewVariable(choice.Type), NewBlock());
        foreach (var arm in choice.Arms)
        {
            Declare(arm.Locals);
            var matches = Match(arm.Pattern, input);
            If(arm.Guard is null ? matches : AndAlso(matches, () => Lower(arm.Guard)), () =>
            {
                var value = Lower(arm.Value);
                Emit(new Assign(result, value));
                End(new Jump(end));
            });
        }

        // The compiler's own proof knows nothing of enum values without a name.
        bool isTotal = choice.Arms.Any(arm => arm.Guard is null && arm.Pattern is IDiscardPatternOperation or IDeclarationPatternOperation { MatchesNull: true });
        var site = choice.Syntax is Microsoft.CodeAnalysis.CSharp.Syntax.SwitchExpressionSyntax syntax ? syntax.SwitchKeyword.GetLocation() : At(choice);
        const string Unmatched = "System.Runtime.CompilerServices.SwitchExpressionException";
        if (!isTotal && choice.IsExhaustive && !choice.Descendants().Any(part => part is IPatternOperation pattern && pattern.InputType.Unwrapped()?.TypeKind == TypeKind.Enum)) isTotal = true;
        if (!isTotal) Check(IsUnannouncedNull(input), "REF007", site, $"The switch must have an arm for every value of {Quote(choice.Value)}.", Unmatched);
        Emit(new Require(False, null, null));
        End(new Stop());
        Current = end;
        return Snapshot(result);
    }

    /// <summary>Null is left to the compiler's nullable analysis.</summary>
    private static Term IsUnannouncedNull(Value input) => input.Type?.IsTupleType == true && Layouts.TupleTypes(input.Type) is var parts
        ? Or(parts.Select((part, i) => IsUnannouncedNull(new(Layouts.Tuple(parts.Count).Select(input.Term, i), part))))
        : input.Type is { IsReferenceType: true } || input.Type.IsNullable() ? IsNull(input.Term) : False;

    private void LowerSwitch(ISwitchOperation choice)
    {
        Declare(choice.Locals);
        var input = ValueOf(choice.Value);
        var end = LabelFor(choice.ExitLabel);
        var bodies = choice.Cases.Select(section => (Section: section, Block: NewBlock())).ToList();
        foreach (var (section, block) in bodies)
        {
            Declare(section.Locals);
            if (unit.MustTerminate(member) && choice.Descendants().Any(jump => jump is IBranchOperation { BranchKind: BranchKind.GoTo })) block.Termination = TerminationOf(section, []);
            foreach (var label in section.Clauses.Select(clause => clause.Label).OfType<ILabelSymbol>()) _labels[label] = (block, _finallies.Count);
            foreach (var labeled in section.Body) DeclareLabels(labeled);
        }
        foreach (var (clause, block) in bodies.SelectMany(body => body.Section.Clauses.Where(clause => clause is not IDefaultCaseClauseOperation).Select(clause => (clause, body.Block))))
        {
            var matches = clause switch
            {
                ISingleValueCaseClauseOperation single => MatchConstant(input, BinaryOperatorKind.Equals, single.Value),
                IPatternCaseClauseOperation { Guard: { } guard } guarded => AndAlso(Match(guarded.Pattern, input), () => Lower(guard)),
                IPatternCaseClauseOperation plain => Match(plain.Pattern, input),
                _ => AnyTruth(),
            };
            var next = NewBlock();
            Current.Exit = new Branch(matches, block, next);
            Current = next;
        }
        End(new Jump(bodies.Find(body => body.Section.Clauses.Any(clause => clause is IDefaultCaseClauseOperation)).Block ?? end));
        foreach (var (section, block) in bodies)
        {
            Current = block;
            LowerStatements(section.Body);
            End(new Jump(end));
        }
        Current = end;
    }
}
