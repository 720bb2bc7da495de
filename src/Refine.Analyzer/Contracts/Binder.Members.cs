using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Refine.Analyzer.Contracts;

// Fields, properties, elements and new values.
internal sealed partial class Binder
{
    private bool IsValue(ExpressionSyntax syntax) => syntax switch
    {
        IdentifierNameSyntax name => FindName(name) is not null,
        MemberAccessExpressionSyntax member => IsValue(member.Expression) || (Names.Resolve(member.Expression) is ITypeSymbol && Names.Resolve(member) is null),
        QualifiedNameSyntax qualified => Names.Resolve(qualified) is null,
        _ => syntax is not TypeSyntax,
    };

    /// <summary>The type that an expression names. A member that is called like its own type may stand for either.</summary>
    private ITypeSymbol? AsType(ExpressionSyntax syntax, SimpleNameSyntax member) => !StartsWithVariable(syntax) && Names.Resolve(syntax) is ITypeSymbol type
        && (!IsValue(syntax) || (syntax is IdentifierNameSyntax name && Types.Same(FindName(name)?.Type, type) && Names.MembersOf(type, member.Identifier.ValueText).Any(found => found.IsStatic))) ? type : null;

    /// <summary>A shortcut: looking for a type of some name is slow.</summary>
    private bool StartsWithVariable(ExpressionSyntax syntax) => syntax switch
    {
        IdentifierNameSyntax { Identifier.ValueText: var name } => name.Length > 0 && !char.IsUpper(name, 0) && (_scope.Locals.ContainsKey(name) || name == "v" || name == _scope.Annotation?.Receiver || _scope.Annotation?.ParameterNames.Contains(name) == true),
        MemberAccessExpressionSyntax member => StartsWithVariable(member.Expression),
        _ => false,
    };

    private Bound BindMemberAccess(MemberAccessExpressionSyntax access) => AsType(access.Expression, access.Name) is { } type
        ? FindStatic(type, access.Name) ?? throw NoMember(type, access.Name)
        : BindMember(Bind(access.Expression), access.Name);

    private Bound BindMember(Bound target, SimpleNameSyntax name) => FindMember(target, name) ?? throw NoMember(target.Type, name);

    private static PredicateException NoMember(ITypeSymbol? type, SimpleNameSyntax name) => new(
        $"A value {Describe(type).Replace("an integer", "that is an integer")} has no member '{name}' that a predicate can use.",
        name,
        Names.Nearest(name.Identifier.ValueText, type.AndSupertypes().SelectMany(super => super.GetMembers()).Where(member => member is IFieldSymbol or IPropertySymbol && member.Name != name.Identifier.ValueText).Select(member => member.Name)));

    private Bound? FindStatic(ITypeSymbol type, SimpleNameSyntax name) => Names.MembersOf(type, name.Identifier.ValueText).FirstOrDefault(member => member.IsStatic && member is IFieldSymbol or IPropertySymbol) switch
    {
        null => null,
        IFieldSymbol { HasConstantValue: true } constant => new(Types.Constant(constant.ConstantValue)!, constant.Type),
        var member when Numbers.StaticValue(member) is { } known => new(known, member.TypeOf()),
        IPropertySymbol property when !_world.Layouts.IsStored(property) => BindInvocation(property.Getter() ?? throw NoMember(type, name), null, [], name),
        IFieldSymbol field when _world.Specs.Find(field) is { } spec => Specified(BindState(null, field), field, spec),
        var member => BindState(null, member),
    };

    private Bound Specified(Bound value, IFieldSymbol field, Spec spec)
    {
        foreach (var promise in spec.Declaration.OnResult) Know(Inline(new(field) { Annotation = promise, Subject = value.Value }, inner => inner.BindWhole(promise.Syntax)));
        return value;
    }

    private Bound Size(Bound collection)
    {
        var count = Collections.Count(collection.Value, collection.Heap ?? _scope.Heap);
        Know(Terms.Within(count, collection.Type.ContainerOf() is Container.Span or Container.Sequence ? new(0, int.MaxValue) : Interval.Lengths));
        return new(count, _world.Int, collection.Ok);
    }

    private Bound? FindMember(Bound target, SimpleNameSyntax syntax)
    {
        string name = syntax.Identifier.ValueText;
        if (target.Type.IsNullable()) return name == "HasValue" ? Truth(!IsNull(target.Term), target) : name == "Value" ? Unwrap(target) : FindMember(Unwrap(target), syntax);
        var member = Names.MembersOf(target.Type, name).FirstOrDefault(found => !found.IsStatic && found is IFieldSymbol or IPropertySymbol)
            ?? (target.Type is INamedTypeSymbol named && target.Term.Equals(_scope.This?.Term) ? _world.Layouts.StateOf(named).FirstOrDefault(state => state.Name == name) : null);
        if (member is null) return null;
        if (member.ContainingType.IsLibrary())
        {
            if (Intrinsics.IsSize(_world, member)) return Size(target);
            switch (name)
            {
                case "Keys" or "Values" when Collections.IsKeyed(target.Type):
                    return target with { Aspect = name == "Keys" ? Aspect.Keys : Aspect.Values };
                case "IsEmpty" when target.Type.ContainerOf() == Container.Map:
                    return Truth(Every(target, _ => False), target);
                case "Result" when target.Type.IsTask():
                    if (IsSpecification) Know(Apply(Builtins.Succeeds, target.Term));
                    return Known(Apply(Builtins.Result, target.Term), member.TypeOf(), target.Ok);
                case var _ when target.Type.IsBig() && Numbers.OfBigInteger(name, target.Term) is { } known:
                    return new(known, member.TypeOf(), target.Ok);
            }
        }
        return member is IPropertySymbol property && _world.Layouts.PartOf(target.Type!, member) < 0 && (!_world.Layouts.IsStored(property) || property.IsOverridable())
            ? BindInvocation(property.Getter() ?? throw NoMember(target.Type, syntax), target, [], syntax)
            : BindState(target, member);
    }

    private Bound BindState(Bound? owner, ISymbol member)
    {
        var term = As(member.TypeOf().Sort(), Intrinsics.Read(_world, owner?.Value, member, _scope.Heap));
        var ok = owner?.Ok ?? True;
        if (owner?.Term.Is(SymbolKind.Constructor) != true) Know(Implies(ok, context.FactsOfRead(owner?.Value, member, new(term, member.TypeOf()), _scope.Heap)));
        return new(term, member.TypeOf(), ok);
    }

    private Bound ElementAt(Bound collection, Term index) =>
        Known(Collections.At(collection.Value, index, collection.Heap ?? _scope.Heap), collection.Type.ElementType(), collection.Ok & 0 <= index & index < Size(collection).Term);

    private Bound BindElement(Bound collection, BracketedArgumentListSyntax indexes)
    {
        var arguments = indexes.Arguments.Select(argument => argument.Expression is PrefixUnaryExpressionSyntax { OperatorToken.Text: "^" } fromEnd && Bind(fromEnd.Operand) is var distance
            ? distance with { Term = Size(collection).Term - AsInt(distance.Term) }
            : Bind(argument.Expression)).ToList();
        var ok = collection.Ok & And(arguments.Select(argument => argument.Ok));
        var heap = collection.Heap ?? _scope.Heap;
        if (Collections.IsKeyed(collection.Type) && arguments.Count == 1)
            return Known(Collections.At(collection.Value, arguments[0].Term, heap), Collections.ItemType(collection.Type), ok & Collections.HasKey(collection.Value, arguments[0].Term, heap));
        if (arguments.TrueForAll(argument => argument.Type.IsInteger()))
        {
            if (collection.Type is IArrayTypeSymbol { Rank: > 1 } grid && grid.Rank == arguments.Count)
            {
                return Known(Collections.At(collection.Value, Intrinsics.Position(arguments.Select(argument => argument.Term)), heap), grid.ElementType,
                    ok & And(arguments.Select((argument, i) => 0 <= argument.Term & argument.Term < Apply(Builtins.Extent, collection.Term, i))));
            }
            if (arguments.Count == 1 && (Collections.IsIndexed(collection.Type) || collection.Type.ContainerOf() == Container.Immutable)) return ElementAt(collection with { Ok = ok }, arguments[0].Term);
        }
        return Choose(Names.MembersOf(collection.Type, WellKnownMemberNames.Indexer).OfType<IPropertySymbol>().Select(indexer => indexer.GetMethod).OfType<IMethodSymbol>(), arguments) is { } getter
            ? BindInvocation(getter, collection, arguments, indexes)
            : throw new PredicateException($"A value that is {Describe(collection.Type)} cannot be indexed by '{indexes}'.", indexes);
    }

    private Bound BindCreation(ObjectCreationExpressionSyntax creation)
    {
        var type = TypeNamed(creation.Type);
        List<Bound> arguments = [.. creation.ArgumentList?.Arguments.Select(argument => Bind(argument.Expression)) ?? []];
        if (!_world.Layouts.IsData(type) || _world.Layouts.Of(type) is not { } layout || creation.Initializer is not null) throw new PredicateException($"Only a data type can be made in a predicate, and '{creation.Type}' is not one.", creation);
        var parts = _world.Layouts.PartsOf(type);
        if (parts.Count != arguments.Count || parts.Zip(arguments, (part, argument) => Fits(argument, part.TypeOf()!)).Contains(false)) throw new PredicateException($"The arguments do not fit the parameters of '{creation.Type}'.", creation);
        var values = parts.Zip(arguments, (part, argument) => Convert(argument, part.TypeOf()!)).ToList();
        var made = new Value(Apply(layout.Constructor, values.Select(value => value.Term)), type);

        // Its constructor would reject a part that is out of range or breaks its refinement.
        var ok = And(values.Select(value => value.Ok & (value.Type.Range() is { } range && value.Term.Has(Traits.Defined) ? Terms.Within(value.Term, range) : True)));
        if (_depth < DeepestInlining && _world.Contracts.PredicatesOf(type).Count == 0)
        {
            foreach (var (part, value) in parts.Zip(values, (part, value) => (part, value)))
            {
                foreach (var refinement in _world.Contracts.OfState(part).Where(annotation => annotation.Kind == "Refine"))
                    ok &= new Binder(context, new(part) { Annotation = refinement, This = made, Subject = value.Value }, _depth + 4).BindWhole(refinement.Syntax);
            }
        }
        return new(made.Term, type, ok);
    }

    /// <summary>Whether a test holds of every element, or of every key or value.</summary>
    private Term Every(Bound collection, Func<Bound, Term> test)
    {
        var variable = Collections.NewBound(++_depth);
        try
        {
            var heap = collection.Heap ?? _scope.Heap;
            if (collection.Aspect != Aspect.Whole)
            {
                var item = collection.Aspect == Aspect.Keys ? new Value(variable, Collections.KeyType(collection.Type)) : new(Collections.At(collection.Value, variable, heap), Collections.ItemType(collection.Type));
                return Forall([variable], Implies(Collections.HasKey(collection.Value, variable, heap), test(new(item))));
            }
            var (guard, element) = Collections.Element(collection.Value, variable, heap);
            var type = collection.Type.ElementType() ?? (_world.Layouts.IsData(collection.Type) ? collection.Type.Argument() : null);
            return Forall([variable], Implies(guard, test(new(new Value(element, type)))));
        }
        finally
        {
            _depth--;
        }
    }

    private bool HasElements(Bound value) => value.Type.ElementType() is not null || (_world.Layouts.IsData(value.Type) && value.Type is INamedTypeSymbol { Arity: 1 });
}
