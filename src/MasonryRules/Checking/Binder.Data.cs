using MasonryRules.Diagnostics;
using MasonryRules.Semantics;
using MasonryRules.Syntax;
using MasonryRules.Values;

namespace MasonryRules.Checking;

// Making lists and records, and taking them apart.
internal sealed partial class Binder
{
    private static RuleType ListOf(RuleType item) => item is UnknownType ? item : new ListType(item);

    private Bound BindList(ListExpr expr, RuleType? expected)
    {
        if (expr.Items.Count > Limits.ListItems)
        {
            return Fail(expr, LimitMessages.ListTooLong());
        }

        if (expr.Items.Count == 0)
        {
            return expected is ListType or UnknownType
                ? new NewList(expr, expected, [])
                : Fail(expr, TypeMessages.UntypedEmptyList());
        }

        var items = BindAlike(expr.Items, expected is UnknownType ? expected : (expected as ListType)?.Item, TypeMessages.Mixes);
        return new NewList(expr, ListOf(items.Type), items.Items);
    }

    private Bound BindRecord(RecordExpr expr, RuleType? expected)
    {
        if (!Declarations.AreDistinct(expr.Fields.Select(field => field.Name!), errors))
        {
            return new Invalid(expr);
        }

        var expectedRecord = expected as RecordType;
        var owner = expectedRecord?.Name is { } typeName ? Phrase.Verbatim(typeName) : NameMessages.ThisRecord;
        var fields = expectedRecord?.Signature is { } signature
            ? BindInputs(expr, owner, signature, expr.Fields, isBroken: _ => false)
            : expr.Fields.ToDictionary(
                field => field.Name!.Name,
                field => Bind(field.Value, expected is UnknownType ? expected : expectedRecord?.Find(field.Name!.Name))
            );
        if (fields is null || fields.Values.Any(field => field.IsUnknown))
        {
            return new Invalid(expr);
        }

        var record = new NewRecord(
            expr,
            new RecordType([.. fields.Keys.Select(name => new RecordField(name, fields[name].Type))]),
            fields
        );
        return expectedRecord?.Signature is null ? record : new TypeConstraint(record, expectedRecord);
    }

    /// <summary>Named values for a provision's inputs or a record's fields. Null after reporting what is wrong.</summary>
    public Dictionary<string, Bound>? BindInputs(
        Expr whole,
        Phrase owner,
        Signature signature,
        IReadOnlyList<Argument> given,
        Func<string, bool> isBroken
    )
    {
        var values = new Dictionary<string, Bound>();
        var isSound = Declarations.AreDistinct(given.Select(each => each.Name!), errors);
        foreach (var (name, value) in given)
        {
            if (signature.Find(name!.Name) is { } input)
            {
                values[name.Name] = ForInput(input, BindAs(value, input.Type, name.Name));
                continue;
            }

            isSound = false;
            if (!isBroken(name.Name))
            {
                Fail(name, CallMessages.UnknownArgument(name.Name, owner, signature.Names));
            }
        }

        if (!isSound)
        {
            return null;
        }

        var missing = signature.Missing(values.ContainsKey).Select(input => input.Name).ToList();
        if (missing.Count > 0)
        {
            Fail(whole, CallMessages.MissingArguments(owner, missing));
            return null;
        }

        return checker.Resolver.Spend(signature.Inputs.Count, whole.Span) ? values : null;
    }

    private Bound BindField(FieldExpr expr)
    {
        var name = expr.Field.Name;
        if (expr.Target is NameExpr owner && !IsValue(owner.Name) && checker.Types.Choice(owner.Name) is { } choice)
        {
            return choice.Has(name)
                ? new Literal(expr, choice, new ChoiceValue(name))
                : Fail(expr.Field, NameMessages.UnknownChoice(name, choice.Name, choice.Cases));
        }

        var target = Bind(expr.Target);
        if ((target.Type is ListType list ? list.Item : target.Type) is not RecordType record)
        {
            return target.IsUnknown ? new Invalid(expr) : Fail(expr.Target, TypeMessages.NotARecord(name, target.Type));
        }

        if (record.Find(name) is { } type)
        {
            return new FieldOf(expr, target.Type is ListType ? ListOf(type) : type, target, name);
        }

        return MayBeBrokenStep(record, name)
            ? new Invalid(expr)
            : Fail(expr.Field, NameMessages.UnknownField(name, record.Name, record.Names));
    }

    private bool MayBeBrokenStep(RecordType record, string name) =>
        record.Name is not null && checker.Provisions.Find(record.Name) is { } provision && checker.IsBroken(provision, name);

    private ItemOf BindIndex(IndexExpr expr)
    {
        var list = BindAsList(expr.Target);
        return new(expr, ItemType(list), list, Plain(Bind(expr.Index), Phrase.Say("error.types.role.position")));
    }

    private Bound BindAsList(Expr expr) => AsList(Bind(expr));

    private Bound AsList(Bound bound) =>
        bound.Type is ListType or UnknownType ? bound : Fail(bound.Syntax, TypeMessages.NotAList(bound.Type));
}
